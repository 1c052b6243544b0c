export {
  AnnotationConfigWebApplicationContext,
  MockServletContext,
  RequestAttributes,
  RequestContextHolder,
  ServletException,
  SimpleServletPostProcessor,
  WebApplicationContext,
  XmlWebApplicationContext,
} from '../web/index.ts';
export type {
  Servlet,
  ServletConfig,
  ServletConfigAware,
  ServletContext,
  ServletContextAware,
  ServletRequest,
  ServletResponse,
} from '../web/index.ts';
