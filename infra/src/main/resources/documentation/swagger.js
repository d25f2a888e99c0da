/* global SwaggerUIBundle */
// Without validatorUrl: null, Swagger UI would send the document's address to its maker's validator.
SwaggerUIBundle({ url: "openapi.json", dom_id: "#swagger-ui", deepLinking: true, validatorUrl: null });
