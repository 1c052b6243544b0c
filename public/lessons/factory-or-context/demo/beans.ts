export class Kettle {}

export class Toaster {}

export class WaffleIron {}
