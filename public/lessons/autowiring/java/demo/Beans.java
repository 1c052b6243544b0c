package demo;

interface Oven {}

record GasOven() implements Oven {}

record WoodOven() implements Oven {}

record Bakery(Oven oven) {}

record Pizzeria(Oven oven) {}
