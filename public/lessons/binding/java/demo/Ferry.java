package demo;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;

@ConfigurationProperties("ferry")
record Ferry(
    Duration crossingTime,
    List<String> stops) {}
