const browser = document.getElementById("api-browser");
SwaggerUIBundle({ url: browser.dataset.schema, domNode: browser, validatorUrl: null, syntaxHighlight: false });
