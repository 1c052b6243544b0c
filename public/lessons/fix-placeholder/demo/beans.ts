export class Postcard {
  town = '';
}
