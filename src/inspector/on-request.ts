export { BeanDetails } from './BeanDetails.tsx';
export { EdgeDetails } from './EdgeDetails.tsx';
export { PointcutBox } from './PointcutBox.tsx';
