package zoo.street;

import org.springframework.stereotype.Component;

@Component
public class Kiosk {}
