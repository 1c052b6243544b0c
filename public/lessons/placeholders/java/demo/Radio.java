package demo;

record Radio(String station, int volume) {}
