import { annotation } from 'beanscope';

export const CurtainUp = annotation('demo.CurtainUp');

export const CurtainDown = annotation(
  'demo.CurtainDown',
);

export class Theatre {
  @CurtainUp
  dimLights(): void {
    console.log('The lights dim');
  }

  @CurtainDown
  sweep(): void {
    console.log('The stage is swept');
  }
}
