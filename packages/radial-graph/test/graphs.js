/** Links from text such as "ab ac", where each letter is a node. */
export const graph = (links) => links.split(' ').map(([source, target]) => ({ source, target }));

/** The drawn edges that pass, in the same form. */
export const edgesOf = ({ el }, passes = () => true) =>
  el
    .visibleEdges()
    .filter(passes)
    .map(({ source, target }) => source.id + target.id)
    .sort()
    .join(' ');

export const sized = (width, height) => ({
  around: `<div style="width:${width}px"><hr></div>`,
  style: `height:${height}px`,
});
