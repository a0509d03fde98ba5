/**
 * Runs in the page before its own scripts, the same for both sides, and notes in `window.marks` when things happen.
 * Each mark is taken after the frame that shows it has been drawn.
 */
export function watch({ control, also = [], choice, result, eager }) {
  const marks = (window.marks = { blocking: 0, shift: 0 });
  const observe = (type, note) =>
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({ type, buffered: true });
  observe('longtask', ({ duration }) => (marks.blocking += duration - 50));
  observe('layout-shift', ({ value }) => (marks.shift += value));

  const roots = [document];
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    return roots[roots.push(attachShadow.call(this, options)) - 1];
  };
  const find = (selector) => {
    for (const root of roots) {
      const found = root.querySelector(selector);
      if (found) return found;
    }
  };

  const listening = new WeakSet();
  const { addEventListener } = EventTarget.prototype;
  EventTarget.prototype.addEventListener = function (type, ...rest) {
    if (this && /^(click|change|input|submit)$/i.test(type)) listening.add(this);
    addEventListener.call(this ?? window, type, ...rest);
  };
  const isHeard = (node) =>
    !!node && node !== document.body && (listening.has(node) || isHeard(node.parentNode));
  const works = (selector) => {
    const element = find(selector);
    return (
      isHeard(element) && !element.matches(':disabled, [aria-disabled=true]') && element.checkVisibility()
    );
  };

  const nextFrame = () => new Promise(requestAnimationFrame);
  async function mark(name, happened) {
    do await nextFrame();
    while (!happened());
    const { port1, port2 } = new MessageChannel();
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(0);
    });
    marks[name] = performance.now();
  }

  function timePress() {
    const look = () => {
      const element = find(control);
      return [element.className, element.textContent, element.childElementCount, element.checked].join();
    };
    const before = look();
    let answered = false;
    observe('resource', ({ name, startTime }) => {
      answered ||= startTime >= marks.pressed && /add-item|batch|select-shipping-rate/.test(name);
    });
    const pressed = ({ timeStamp }) => {
      marks.pressed = timeStamp;
      void mark('changed', () => look() !== before);
      if (result)
        void mark('confirmed', () => answered && find(result[0])?.textContent.includes(result[1] ?? ''));
    };
    window.addEventListener('click', pressed, { capture: true, once: true });
  }
  window.timePress = timePress;

  void mark('works', () => [control, ...also].every(works)).then(async () => {
    if (!eager) return;
    if (choice) {
      find(choice).click();
      await new Promise((resolve) => setTimeout(resolve, 500));
    }
    timePress();
    find(control).click();
  });
}
