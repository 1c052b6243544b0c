package demo;

public record Tag(int length) {}
