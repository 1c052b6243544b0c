// A Spring Boot project of Maven modules, the same each time.
import { BEANS_OF_FEATURE, FILES_OF_FEATURE, filesOf } from './feature.js';

const MODULES = 'account billing catalog delivery finance market partner payroll stock support'.split(' ');
const NOUNS =
  `Address Alert Batch Budget Claim Contract Credit Document Entry Estimate Event Invoice Item Limit Note Offer Order
  Payment Period Plan Policy Price Quota Rate Report Refund Review Route Task Ticket`.split(/\s+/);
const TYPES = ['String', 'BigDecimal', 'Instant', 'Integer', 'String', 'Boolean', 'Long'];
const FIELDS = `code amount createdAt quantity title active ownerId description discount updatedAt priority reference
  archived version comment total dueAt revision region approved parentId origin tax closedAt retries channel`.split(
  /\s+/,
);

/** Each with the application's own. */
export const JAVA_FILES = MODULES.length * NOUNS.length * FILES_OF_FEATURE + 1;
export const BEANS = MODULES.length * NOUNS.length * BEANS_OF_FEATURE + 1;

export const APPLICATION = {
  path: 'app/src/main/java/com/example/Application.java',
  text: `package com.example;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;

@SpringBootApplication
public class Application {
    public static void main(String[] args) {
        SpringApplication.run(Application.class, args);
    }
}
`,
};

/** @returns {import('../shapes.js').Files} */
export function generatedProject() {
  const features = [];
  const sources = MODULES.flatMap((module) =>
    NOUNS.flatMap((noun) => {
      const number = features.length;
      const feature = {
        name: module[0].toUpperCase() + module.slice(1) + noun,
        packageName: `com.example.${module}.${noun.toLowerCase()}`,
        fields: FIELDS.slice(0, 8 + (number % 19)).map((name, at) => [TYPES[at % TYPES.length], name]),
        uses: number < 6 ? [] : [features[Math.floor(number / 2)], features[Math.floor(number / 3)]],
      };
      features.push(feature);
      return filesOf(feature, module);
    }),
  );
  const poms = [...MODULES, 'app'].map((module, at) => ({
    path: `${module}/pom.xml`,
    text: pom(module, '<artifactId>root</artifactId>', MODULES.slice(0, at)),
  }));
  const parent = '<artifactId>spring-boot-starter-parent</artifactId><version>4.0.0</version>';
  return [
    { path: 'pom.xml', text: pom('root', parent, ['spring-boot-starter-data-jpa', 'spring-boot-starter-webmvc']) },
    { path: 'app/src/main/resources/application.properties', text: 'spring.application.name=generated\n' },
    APPLICATION,
    ...poms,
    ...sources,
  ];
}

/**
 * @param {string} id
 * @param {string} parent
 * @param {string[]} needs
 * @returns {string}
 */
function pom(id, parent, needs) {
  const dependencies = needs.map((each) => `    <dependency><artifactId>${each}</artifactId></dependency>\n`).join('');
  return `<project>\n  <parent>${parent}</parent>\n  <artifactId>${id}</artifactId>\n  <dependencies>\n${dependencies}  </dependencies>\n</project>\n`;
}
