package zoo.park.pool;

import org.springframework.stereotype.Component;

@Component
public class Penguin {}
