import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    // bundle.py declares vis and settings before our modules.
    languageOptions: { globals: { ...globals.browser, vis: "readonly", settings: "readonly" } },
    rules: {
      eqeqeq: "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "A user's text must stay text: use el().",
        })),
      ],
    },
  },
];
