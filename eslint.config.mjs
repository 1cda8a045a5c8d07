import js from "@eslint/js";

export default [
  { ignores: ["artifacts/", "src/Page/Assets/vendor/"] },
  js.configs.recommended,
  {
    rules: {
      // The type checker knows which names each kind of file has, the patches' vocabulary included.
      "no-undef": "off",
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
