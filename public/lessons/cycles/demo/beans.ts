export class Radio {}
