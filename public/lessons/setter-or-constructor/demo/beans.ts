export class Frame {}

export class Bell {}

export class Basket {}
