// The ten files of one feature of a business application, with the comments, imports and bodies that such files have.

/**
 * @typedef {object} Feature
 * @property {string} name As a class is named.
 * @property {string} packageName
 * @property {[type: string, name: string][]} fields
 * @property {Feature[]} uses The features whose services it calls.
 */

const LICENCE = `/*
 * This file is part of a project that is generated for a benchmark. It may be used for any purpose,
 * and comes with no warranty of any kind. See the notice that is distributed with this work for more
 * about who owns it, and about the terms under which it may be passed on.
 */`;

const upper = (name) => name[0].toUpperCase() + name.slice(1);
const lower = (name) => name[0].toLowerCase() + name.slice(1);
const each = (items, write) => items.map(write).join('\n');
const imports = (names) => each(names.trim().split(/\s+/), (name) => `import ${name};`);
const VALUES = 'java.math.BigDecimal java.time.Instant';

/** @type {Record<string, (feature: Feature) => string>} */
const SOURCES = {
  '': ({ name, fields }) => `${imports(`${VALUES} java.util.Objects jakarta.persistence.*`)}

/** A ${lower(name)} as it is stored. Two are equal when they have the same identifier. */
@Entity
@Table(name = "${name.toLowerCase()}", indexes = @Index(columnList = "status"))
public class ${name} {
    @Id
    @GeneratedValue(strategy = GenerationType.SEQUENCE)
    private Long id;

    @Enumerated(EnumType.STRING)
    private ${name}Status status = ${name}Status.DRAFT;
${each(fields, ([type, field]) => `\n    @Column(name = "${field.toLowerCase()}", nullable = false)\n    private ${type} ${field};`)}
${each(
  [['Long', 'id'], [`${name}Status`, 'status'], ...fields],
  ([type, field]) => `
    /**
     * Gives the ${field} of this ${lower(name)}, as it was last stored or set.
     *
     * @return the ${field}, or null for a ${lower(name)} that is not complete yet
     */
    public ${type} get${upper(field)}() {
        return ${field};
    }

    /** @param ${field} the new value, which is stored at the end of the transaction */
    public void set${upper(field)}(${type} ${field}) {
        this.${field} = ${field};
    }`,
)}

    @Override
    public boolean equals(Object other) {
        return this == other || (other instanceof ${name} that && id != null && Objects.equals(id, that.id));
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(id);
    }
}`,

  Status: ({ name }) => `/** Where a ${lower(name)} is in its life. */
public enum ${name}Status {
    DRAFT("draft", 0), OPEN("open", 10), APPROVED("approved", 20), CLOSED("closed", 30);

    private final String label;
    private final int rank;

    ${name}Status(String label, int rank) {
        this.label = label;
        this.rank = rank;
    }

    public boolean mayBecome(${name}Status next) {
        return next.rank > rank && next.rank - rank <= 10;
    }

    public static ${name}Status of(String label) {
        for (${name}Status status : values()) {
            if (status.label.equalsIgnoreCase(label)) {
                return status;
            }
        }
        throw new IllegalArgumentException("Unknown status: " + label);
    }
}`,

  Request: ({ name, fields }) => `${imports(`${VALUES} jakarta.validation.constraints.NotNull lombok.Data`)}

/** What a client sends to create or change a ${lower(name)}. */
@Data
public class ${name}Request {
${each(fields, ([type, field]) => `    @NotNull(message = "${field} is required")\n    private ${type} ${field};\n`)}
}`,

  View: ({ name, fields }) => `${imports(`${VALUES} com.fasterxml.jackson.annotation.JsonInclude`)}

/** What a client is shown of a ${lower(name)}. */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ${name}View(
        Long id,
${each(fields, ([type, field]) => `        ${type} ${field},`)}
        ${name}Status status) {
}`,

  Repository: ({ name }) => `${imports(`java.util.List java.util.Optional org.springframework.data.domain.Page
    org.springframework.data.domain.Pageable org.springframework.data.jpa.repository.JpaRepository
    org.springframework.data.jpa.repository.Query org.springframework.data.repository.query.Param`)}

public interface ${name}Repository extends JpaRepository<${name}, Long> {
    Optional<${name}> findByCode(String code);

    Page<${name}> findByStatus(${name}Status status, Pageable page);

    @Query("select e from ${name} e where lower(e.code) like lower(concat('%', :text, '%')) order by e.id")
    List<${name}> search(@Param("text") String text);
}`,

  Service: ({ name }) => `import java.util.List;

/** The operations on a ${lower(name)}. Each of them runs in a transaction. */
public interface ${name}Service {
${each(
  [
    `${name}View find(long id)`,
    `List<${name}View> search(String text, int limit)`,
    `${name}View create(${name}Request request)`,
    `${name}View update(long id, ${name}Request request)`,
    `int advance(List<Long> ids, ${name}Status next)`,
    'void delete(long id)',
  ],
  (signature) => `
    /**
     * Checks that the caller may do this, does it, and tells the features that depend on the outcome.
     *
     * @throws IllegalStateException if the ${lower(name)} is in a state that does not allow it
     */
    ${signature};`,
)}
}`,

  ServiceImpl: ({ name, uses }) => `${imports(`java.util.ArrayList java.util.Comparator java.util.List
    java.util.stream.Collectors lombok.RequiredArgsConstructor lombok.extern.slf4j.Slf4j
    org.springframework.beans.factory.annotation.Value org.springframework.stereotype.Service
    org.springframework.transaction.annotation.Transactional
    ${each(uses, (other) => `${other.packageName}.${other.name}Service`)}`)}

@Slf4j
@Service
@RequiredArgsConstructor
public class ${name}ServiceImpl implements ${name}Service {
    private static final int MOST_AT_ONCE = 5 * 100;

    private final ${name}Repository repository;
    private final ${name}Mapper mapper;
${each(uses, (other) => `    private final ${other.name}Service ${lower(other.name)}Service;`)}

    @Value("\${limits.${lower(name)}:50}")
    private int pageSize;

    @Override
    @Transactional(readOnly = true)
    public ${name}View find(long id) {
        return mapper.toView(load(id));
    }

    @Override
    @Transactional(readOnly = true)
    public List<${name}View> search(String text, int limit) {
        // A limit of zero or less asks for the default.
        int most = limit > 0 ? Math.min(limit, MOST_AT_ONCE) : pageSize;
        return repository.search(text.trim()).stream()
                .filter(found -> found.getStatus() != ${name}Status.CLOSED)
                .sorted(Comparator.comparing(${name}::getCode))
                .limit(most)
                .map(mapper::toView)
                .collect(Collectors.toList());
    }

    @Override
    @Transactional
    public ${name}View create(${name}Request request) {
        List<String> faults = ${name}Rules.check(request);
        if (!faults.isEmpty() || repository.findByCode(request.getCode()).isPresent()) {
            throw new IllegalArgumentException("Cannot create " + request.getCode() + ": " + String.join(", ", faults));
        }
        ${name} created = repository.save(mapper.copy(request, new ${name}()));
${each(uses, (other) => `        ${lower(other.name)}Service.search(created.getCode(), 1).forEach(view -> log.debug("Related to {}", view.id()));`)}
        log.info("Created {} with the code {}", created.getId(), created.getCode());
        return mapper.toView(created);
    }

    @Override
    @Transactional
    public ${name}View update(long id, ${name}Request request) {
        ${name} stored = load(id);
        if (stored.getStatus() == ${name}Status.CLOSED) {
            throw new IllegalStateException("A closed ${lower(name)} cannot be changed: " + id);
        }
        return mapper.toView(repository.save(mapper.copy(request, stored)));
    }

    @Override
    @Transactional
    public int advance(List<Long> ids, ${name}Status next) {
        List<${name}> changed = new ArrayList<>();
        for (int at = 0; at < ids.size() && at < MOST_AT_ONCE; at++) {
            try {
                ${name} stored = load(ids.get(at));
                if (stored.getStatus().mayBecome(next)) {
                    stored.setStatus(next);
                    changed.add(stored);
                } else {
                    log.warn("{} stays {}", stored.getId(), stored.getStatus());
                }
            } catch (RuntimeException failure) {
                throw new IllegalStateException("Stopped after " + changed.size() + " of " + ids.size(), failure);
            }
        }
        return repository.saveAll(changed).size();
    }

    @Override
    @Transactional
    public void delete(long id) {
        repository.delete(load(id));
    }

    private ${name} load(long id) {
        return repository.findById(id).orElseThrow(() -> new IllegalArgumentException("No ${lower(name)} " + id));
    }
}`,

  Mapper: ({ name, fields }) => `import org.springframework.stereotype.Component;

/** Copies between a ${lower(name)} and what clients send and see. */
@Component
public class ${name}Mapper {
    public ${name}View toView(${name} entity) {
        return new ${name}View(
                entity.getId(),
${each(fields, ([, field]) => `                entity.get${upper(field)}(),`)}
                entity.getStatus());
    }

    /** A value that the request leaves out stays as it is. */
    public ${name} copy(${name}Request request, ${name} entity) {
${each(fields, ([, field]) => `        if (request.get${upper(field)}() != null) {\n            entity.set${upper(field)}(request.get${upper(field)}());\n        }`)}
        return entity;
    }
}`,

  Rules: ({ name, fields }) => `${imports('java.util.ArrayList java.util.List java.util.regex.Pattern')}

/** The checks that annotations cannot express. */
final class ${name}Rules {
    private static final Pattern CODE = Pattern.compile("[A-Z]{2}-\\\\d{4,8}");

    private ${name}Rules() {
    }

    /** @return what is wrong with the request, in words for the user */
    static List<String> check(${name}Request request) {
        List<String> faults = new ArrayList<>();
${each(fields, ([, field]) => `        if (request.get${upper(field)}() == null || String.valueOf(request.get${upper(field)}()).length() > 255) {\n            faults.add("${field} is missing or too long");\n        }`)}
        if (faults.isEmpty() && !CODE.matcher(request.getCode()).matches()) {
            faults.add(String.format("%s is not a code", request.getCode()));
        }
        return faults;
    }
}`,

  Controller: ({ name }) => `${imports(`java.net.URI java.util.List jakarta.validation.Valid
    org.springframework.beans.factory.annotation.Autowired org.springframework.http.ResponseEntity
    org.springframework.security.access.prepost.PreAuthorize org.springframework.web.bind.annotation.*`)}

/** The web's way to the operations on a ${lower(name)}. */
@RestController
@RequestMapping(${name}Controller.PATH)
public class ${name}Controller {
    static final String PATH = "/api/" + "${name.toLowerCase()}";

    @Autowired
    private ${name}Service service;

    @GetMapping("/{id}")
    public ${name}View find(@PathVariable("id") long id) {
        return service.find(id);
    }

    @GetMapping
    public ResponseEntity<List<${name}View>> search(
            @RequestParam(name = "text", defaultValue = "") String text,
            @RequestParam(name = "limit", required = false) Integer limit) {
        List<${name}View> found = service.search(text, limit == null ? 0 : limit);
        return ResponseEntity.ok().header("X-Total-Count", Integer.toString(found.size())).body(found);
    }

    @PostMapping
    @PreAuthorize("hasAuthority('${name.toUpperCase()}_WRITE')")
    public ResponseEntity<${name}View> create(@Valid @RequestBody ${name}Request request) {
        ${name}View created = service.create(request);
        return ResponseEntity.created(URI.create(PATH + "/" + created.id())).body(created);
    }

    @PutMapping("/{id}")
    @PreAuthorize("hasAuthority('${name.toUpperCase()}_WRITE')")
    public ${name}View update(@PathVariable("id") long id, @Valid @RequestBody ${name}Request request) {
        return service.update(id, request);
    }

    @PostMapping("/status/{next}")
    public int advance(@RequestBody List<Long> ids, @PathVariable("next") String next) {
        return service.advance(ids, ${name}Status.of(next));
    }

    @DeleteMapping("/{id}")
    public ResponseEntity<Void> delete(@PathVariable("id") long id) {
        service.delete(id);
        return ResponseEntity.noContent().build();
    }
}`,
};

export const FILES_OF_FEATURE = Object.keys(SOURCES).length;
/** The repository, the service, the mapper and the controller. */
export const BEANS_OF_FEATURE = 4;

/**
 * @param {Feature} feature
 * @param {string} module
 * @returns {import('../shapes.js').Files}
 */
export function filesOf(feature, module) {
  const { name, packageName } = feature;
  return Object.entries(SOURCES).map(([suffix, write]) => ({
    path: `${module}/src/main/java/${packageName.replaceAll('.', '/')}/${name}${suffix}.java`,
    text: `${LICENCE}\npackage ${packageName};\n\n${write(feature)}\n`,
  }));
}
