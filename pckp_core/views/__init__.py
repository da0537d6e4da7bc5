"""Views of an instance or a trace: layout, words, scenes for the canvas, figures and documents."""
