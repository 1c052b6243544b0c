// These run in the page, so each uses nothing from outside itself.
/* global document, performance, requestAnimationFrame, MessageChannel, MutationObserver, KeyboardEvent, ClipboardEvent, DataTransfer, Event, HTMLInputElement, dispatchEvent, addEventListener, removeEventListener */

/**
 * @param {number} [patience] in milliseconds
 * @returns {Promise<number>} the time from navigation to the frame after the first that has boxes
 */
export async function untilDrawn(patience = 30_000) {
  const frame = () => new Promise(requestAnimationFrame);
  while (!document.querySelector('.react-flow__node')) {
    if (performance.now() > patience) throw new Error('The graph was never drawn.');
    await frame();
  }
  await frame();
  return performance.now();
}

/** @param {string} text it goes where the cursor is */
export function paste(text) {
  const clipboardData = new DataTransfer();
  clipboardData.setData('text/plain', text);
  document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
}

/**
 * @param {string} bean
 * @returns {{ time: Promise<number> }} from the last key until a frame with that bean is painted
 */
export function fromLastKeyUntilDrawn(bean) {
  let lastKey = performance.now();
  const note = ({ timeStamp }) => (lastKey = timeStamp);
  addEventListener('keydown', note, true);
  async function wait() {
    while (!document.querySelector(`.react-flow [data-bean="${bean}"]`)) {
      if (performance.now() - lastKey > 30_000) throw new Error(`${bean} was never drawn.`);
      await new Promise(requestAnimationFrame);
    }
    const channel = new MessageChannel();
    await new Promise((painted) => {
      channel.port1.onmessage = painted;
      channel.port2.postMessage(null);
    });
    removeEventListener('keydown', note, true);
    return performance.now() - lastKey;
  }
  return { time: wait() };
}

/**
 * In a large project a new bean is inside a group, so this goes by the graph's note on the edit.
 * @param {string} bean
 * @returns {{ time: Promise<number> }} from now until a frame is painted that has that note and a finished layout
 */
export function untilMarked(bean) {
  const start = performance.now();
  const frame = () => new Promise(requestAnimationFrame);
  async function wait() {
    while (!document.querySelector(`[title="added ${bean}"]`) || document.querySelector('[aria-busy=true]')) {
      if (performance.now() - start > 300_000) throw new Error(`${bean} was never drawn.`);
      await frame();
    }
    await frame();
    return performance.now() - start;
  }
  return { time: wait() };
}

/**
 * Moves at the start of each of many frames. A scrub drags the slider from end to end and back in a second, and a jump
 * lands about half the trace away.
 * @param {'step' | 'scrub' | 'jump'} how
 * @returns {Promise<number[]>} the time from each move until its frame is painted
 */
export async function timeMoves(how) {
  const slider = document.querySelector('input[aria-label=Step]');
  // The editor follows the step only while it does not have the focus.
  slider.focus();
  function scrubTo(fraction) {
    Reflect.set(HTMLInputElement.prototype, 'value', 1 + Math.floor(fraction * slider.max), slider);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  }
  scrubTo(0.5);
  const channel = new MessageChannel();
  const times = [];
  for (let move = 1; move <= 100; move++) {
    await new Promise(requestAnimationFrame);
    const [start, before] = [performance.now(), slider.ariaValueText];
    if (how === 'step') dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
    else if (how === 'scrub') scrubTo(0.99 * Math.abs((move % 60) / 30 - 1));
    else scrubTo((move * 0.618) % 1);
    await new Promise((painted) => {
      channel.port1.onmessage = painted;
      channel.port2.postMessage(null);
    });
    times.push(performance.now() - start);
    if (slider.ariaValueText === before) throw new Error('The step did not change within its frame.');
  }
  return times;
}

/**
 * @param {HTMLElement} status
 * @param {number} count
 */
export async function bootAgain(status, count) {
  async function until(wanted) {
    while (status.dataset.status !== wanted) {
      await new Promise((next) =>
        new MutationObserver((_, self) => next(self.disconnect())).observe(status, { attributes: true }),
      );
    }
  }
  for (let boots = 0; boots < count; boots++) {
    dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', ctrlKey: true }));
    await until('booting');
    await until('ready');
  }
}
