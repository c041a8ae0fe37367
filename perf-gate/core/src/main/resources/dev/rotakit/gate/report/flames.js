// The style sheet places each box. Zooming only changes which part of the whole is in view.
for (const graph of document.querySelectorAll('.flames')) {
  graph.addEventListener('click', ({ target }) => {
    if (target === graph) return;
    graph.style.setProperty('--from', target.style.getPropertyValue('--left'));
    graph.style.setProperty('--span', target.style.getPropertyValue('--width'));
    graph.nextElementSibling.textContent = target.title;
  });
}
