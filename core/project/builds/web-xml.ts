// The contexts that a `web.xml` asks for: the root, and a child of it for each DispatcherServlet.
import { plainXml } from '../plain-xml.ts';

/** The locations of each context's XML files. */
export interface WebContexts {
  root: string[];
  servlets: string[][];
}

const parameter = (name: string, xml: string): string | undefined =>
  new RegExp(`<param-name>\\s*${name}\\s*</param-name>\\s*<param-value>([^<]*)`).exec(xml)?.[1];

function locations(xml: string, byDefault: string): string[] {
  return (parameter('contextConfigLocation', xml) ?? byDefault).split(/[,;\s]+/).filter(Boolean);
}

export function contextsIn(webXml: string): WebContexts {
  const text = plainXml(webXml);
  const servlets = (text.match(/<servlet[\s>][^]*?<\/servlet>/g) ?? []).filter((each) =>
    /<servlet-class>[^<]*DispatcherServlet|contextConfigLocation/.test(each),
  );
  const shared = text.match(/<context-param[\s>][^]*?<\/context-param>/g) ?? [];
  return {
    root: locations(shared.join(''), '/WEB-INF/applicationContext.xml'),
    servlets: servlets.map((each) =>
      locations(each, `/WEB-INF/${/<servlet-name>\s*([^<\s]*)/.exec(each)?.[1]}-servlet.xml`),
    ),
  };
}
