// The less used kinds of resource.
import { AbstractResource, FileSystemResource, type Resource } from '../../../context/index.ts';
import { declare } from '../../../lang/index.ts';
import { byName, SPRING } from '../members.ts';

declare(`interface ${SPRING}.core.io.WritableResource extends ${SPRING}.core.io.Resource`);
declare(`class ${SPRING}.core.io.FileSystemResource implements WritableResource`);
declare(`class ${SPRING}.core.io.DescriptiveResource extends AbstractResource`, byName('new(String description)'), {
  runtime: class extends AbstractResource {
    constructor(private readonly description: string) {
      super();
    }

    getDescription(): string {
      return this.description;
    }
  },
});

/** What is relative to it is below it, and not beside it. */
class PathResource extends FileSystemResource {
  override createRelative(relativePath: string): Resource {
    return new PathResource(`${this.getPath()}/${relativePath}`);
  }

  override getDescription(): string {
    return `path [/${this.workspacePath()}]`;
  }
}

declare(
  `class ${SPRING}.core.io.PathResource extends AbstractResource implements WritableResource`,
  byName('new(String path)', 'new(java.nio.file.Path path)', 'String getPath()'),
  { runtime: PathResource },
);
