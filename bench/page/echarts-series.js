export const SERIES = {
  treemap: {
    type: 'treemap',
    visibleMin: 100,
    left: 0,
    top: 0,
    right: 0,
    bottom: 0,
    breadcrumb: { show: false },
    upperLabel: { show: true, height: 20 },
    itemStyle: { gapWidth: 2 },
  },
  tree: { type: 'tree', initialTreeDepth: 2, roam: true },
  radial: {
    type: 'tree',
    layout: 'radial',
    initialTreeDepth: -1,
    roam: true,
    symbolSize: 4,
    edgeShape: 'curve',
    label: { show: false },
  },
};
