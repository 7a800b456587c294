FROM node:22-slim AS build
WORKDIR /app
COPY package.json package-lock.json .npmrc ./
RUN npm ci --include=dev --ignore-scripts
COPY . .
RUN npm run build && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
ENV NODE_ENV=production
WORKDIR /app
COPY --from=build /app/package.json /app/protodata.schema.json /app/protodata.facts.schema.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/shared shared
COPY --from=build /app/server/hosts/cli/template server/hosts/cli/template
# The sample station, served unless a project is mounted over it.
COPY --chown=node:node prototypes /project/prototypes
COPY --chown=node:node guidebook /project/guidebook
COPY --chown=node:node protodata.yml protodata.generated.txt /project/
USER node
EXPOSE 4114
HEALTHCHECK --interval=10s --timeout=3s --start-period=30s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:4114/healthz').then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["node", "/app/dist/cli/protodata.js", "--root", "/project"]
CMD ["serve", "--host", "0.0.0.0"]
