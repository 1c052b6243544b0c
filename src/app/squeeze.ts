import { useLayoutEffect, type RefObject } from 'react';

/** What a header gives up, in this order, until all of it fits. Header.module.css has a rule for each. */
const SACRIFICES = ['brand', 'spacing', 'labels', 'name', 'run-labels'];

/** It is measured, because a workspace's name, its profiles and the state of the run all change what fits. */
export function useSqueeze(ref: RefObject<HTMLElement | null>): void {
  useLayoutEffect(() => {
    const header = ref.current!;
    function fit(): void {
      for (let count = 0; count <= SACRIFICES.length; count++) {
        header.dataset.without = SACRIFICES.slice(0, count).join(' ');
        if (header.scrollWidth <= header.clientWidth) break;
      }
      for (const button of header.querySelectorAll<HTMLElement>(':scope > div > button'))
        button.title = getComputedStyle(button).fontSize === '0px' ? button.textContent : '';
    }
    const [sizes, contents] = [new ResizeObserver(fit), new MutationObserver(fit)];
    sizes.observe(header);
    contents.observe(header, { subtree: true, childList: true, characterData: true, attributeFilter: ['data-text'] });
    document.fonts.addEventListener('loadingdone', fit);
    return () => {
      sizes.disconnect();
      contents.disconnect();
      document.fonts.removeEventListener('loadingdone', fit);
    };
  }, [ref]);
}
