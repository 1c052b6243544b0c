package demo;

interface Courier {}

record Bicycle() implements Courier {}

record Lorry() implements Courier {}

record Florist(Courier courier) {}
