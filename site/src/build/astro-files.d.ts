// `astro check` knows each component's own type. This lets plain `tsc` accept the lists of pages that import them.
declare module "*.astro";
