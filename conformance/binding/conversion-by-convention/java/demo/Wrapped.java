package demo;

public record Wrapped(String text) {}
