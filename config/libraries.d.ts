// What the WebJars put on a page.
declare const L: any;
declare const uPlot: any;
declare const SwaggerUIBundle: (options: object) => void;
