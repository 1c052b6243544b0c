package zoo.park;

import org.springframework.stereotype.Component;

public class Bucket {}
