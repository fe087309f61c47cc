// The API's manual. Without `validatorUrl: null`, Swagger UI would ask a public site for a badge.
SwaggerUIBundle({ url: "openapi.json", dom_id: "#manual", deepLinking: true, validatorUrl: null });
