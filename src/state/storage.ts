// Small preferences. A browser may block storage or run out of it, and the app then does without.

export const storage = {
  getItem(key: string): string | null {
    try {
      return localStorage.getItem(`beanscope:${key}`);
    } catch {
      return null;
    }
  },
  setItem(key: string, value: string): void {
    try {
      localStorage.setItem(`beanscope:${key}`, value);
    } catch {
      // The preference holds until the page is closed.
    }
  },
};
