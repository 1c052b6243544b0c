package starter;

public record Chime(String sound) {}
