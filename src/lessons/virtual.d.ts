declare module 'virtual:beanscope-lessons' {
  /** The files of each folder in public/lessons, by its name. */
  const folders: Record<string, { path: string; text: string }[]>;
  export default folders;
}
