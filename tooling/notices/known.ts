// What a package's own files do not say.

/** By package. Each stands before the package's licence. */
export const REMARKS: Record<string, string> = {
  elkjs: `elkjs is used unchanged, under the Eclipse Public License 2.0. Its source code is available under that licence at
https://github.com/kieler/elkjs, and that of the Eclipse Layout Kernel, from which it is generated, at
https://github.com/eclipse/elk.`,
  'monaco-editor': `The editor includes the Codicons font, by Microsoft and contributors, unchanged, under CC BY 4.0:
https://github.com/microsoft/vscode-codicons, https://creativecommons.org/licenses/by/4.0/legalcode.
It includes DOMPurify, (c) Cure53 and other contributors, under the Apache License 2.0, whose text is in this file:
https://github.com/cure53/DOMPurify.`,
  saxes: `saxes is a fork of sax, Copyright (c) Isaac Z. Schlueter and Contributors, under the same licence.`,
};

/** For a package that names its licence and ships no text of it. */
export const STANDARD_TERMS: Record<string, string> = {
  MIT: `Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in all
copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN THE
SOFTWARE.`,
  ISC: `Permission to use, copy, modify, and/or distribute this software for any
purpose with or without fee is hereby granted, provided that the above
copyright notice and this permission notice appear in all copies.

THE SOFTWARE IS PROVIDED "AS IS" AND THE AUTHOR DISCLAIMS ALL WARRANTIES
WITH REGARD TO THIS SOFTWARE INCLUDING ALL IMPLIED WARRANTIES OF
MERCHANTABILITY AND FITNESS. IN NO EVENT SHALL THE AUTHOR BE LIABLE FOR
ANY SPECIAL, DIRECT, INDIRECT, OR CONSEQUENTIAL DAMAGES OR ANY DAMAGES
WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS, WHETHER IN AN
ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION, ARISING OUT OF OR
IN CONNECTION WITH THE USE OR PERFORMANCE OF THIS SOFTWARE.`,
};
