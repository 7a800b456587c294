name: protodata
description: Fails a change that breaks a guidebook page or makes a number in it stale, and sums up what changes for readers
branding:
  icon: book-open
  color: blue

# It only reads the checkout and writes to the run's log and summary, so a fork's read-only token is enough.
inputs:
  root:
    description: The game checkout or plain project, from the workspace
    default: .
  since:
    description: The revision to compare with. By default a pull request's base, or what the branch held before a push
    default: ""
  max-warnings:
    description: Fail if there are more new warnings than this
    default: ""
  extensions:
    description: A JavaScript module with the fork's own controls, tags and checks
    default: ""
  node-version:
    description: The version of Node to run on
    default: "24"

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v7
      with:
        node-version: ${{ inputs.node-version }}
        package-manager-cache: false

    # A branch or a tag can move, so the build is known by its sources.
    - name: Identify the build
      id: sources
      shell: bash
      run: |
        cd "$GITHUB_ACTION_PATH"
        hash=$(find client server shared tools/build ./*.json ./*.ts -type f -print0 | LC_ALL=C sort -z |
          xargs -0 git hash-object --no-filters | git hash-object --stdin)
        echo "hash=$hash" >> "$GITHUB_OUTPUT"

    - name: Restore the build
      id: build
      uses: actions/cache/restore@v6
      with:
        path: ${{ runner.temp }}/protodata
        key: protodata-build-${{ runner.os }}-${{ steps.sources.outputs.hash }}

    - name: Build
      if: steps.build.outputs.cache-hit != 'true'
      shell: bash
      run: |
        rm -rf "$RUNNER_TEMP/protodata"
        cp -R "$GITHUB_ACTION_PATH" "$RUNNER_TEMP/protodata"
        cd "$RUNNER_TEMP/protodata"
        npm ci --include=dev --ignore-scripts --no-audit --no-fund
        npm run build
        npm prune --omit=dev --ignore-scripts --no-audit --no-fund

    # Saved at once, since a cache that waits for the end of the job is dropped when the check fails.
    - name: Save the build
      if: steps.build.outputs.cache-hit != 'true'
      uses: actions/cache/save@v6
      with:
        path: ${{ runner.temp }}/protodata
        key: ${{ steps.build.outputs.cache-primary-key }}

    - name: Restore earlier results
      id: results
      uses: actions/cache/restore@v6
      with:
        path: ${{ runner.temp }}/protodata-cache
        key: protodata-results-${{ runner.os }}-${{ steps.sources.outputs.hash }}-${{ github.sha }}
        restore-keys: protodata-results-${{ runner.os }}-${{ steps.sources.outputs.hash }}-

    - name: Choose the revision
      id: base
      shell: bash
      env:
        ROOT: ${{ inputs.root }}
        SINCE: ${{ inputs.since }}
        PULL_REQUEST_BASE: ${{ github.event.pull_request.base.sha }}
        BEFORE: ${{ github.event.merge_group.base_sha || github.event.before }}
      run: |
        cd -- "$ROOT"
        # A shallow clone hides a commit's parents from everything but the commit's own text.
        parent=$(git cat-file commit HEAD | sed -n '2s/^parent //p')
        if [ -n "$SINCE" ]; then
          revision=$SINCE
        elif [ "$GITHUB_EVENT_NAME" = pull_request ] && [ "$(git rev-parse HEAD)" = "$GITHUB_SHA" ]; then
          revision=$parent # HEAD is the trial merge, whose first parent is the base branch
        elif [ -n "$PULL_REQUEST_BASE" ]; then
          revision=$PULL_REQUEST_BASE
        elif [[ $BEFORE =~ [1-9a-f] ]]; then
          revision=$BEFORE # all zeros for a new branch
        else
          revision=$parent
        fi
        if [[ $revision =~ ^[0-9a-f]{40,}$ ]] && ! git cat-file -e "$revision" 2> /dev/null; then
          depth=()
          [ "$(git rev-parse --is-shallow-repository)" = false ] || depth=(--depth=1)
          git fetch --quiet --no-tags --no-recurse-submodules "${depth[@]}" origin "$revision"
        fi
        echo "revision=${revision%%$'\n'*}" >> "$GITHUB_OUTPUT"

    - name: Check
      id: check
      shell: bash
      env:
        PROTODATA_CACHE: ${{ runner.temp }}/protodata-cache
        ROOT: ${{ inputs.root }}
        REVISION: ${{ steps.base.outputs.revision }}
        MAX_WARNINGS: ${{ inputs.max-warnings }}
        EXTENSIONS: ${{ inputs.extensions }}
      run: |
        node "$RUNNER_TEMP/protodata/dist/cli/protodata.js" check --reporter github "--root=$ROOT" \
          ${REVISION:+"--since=$REVISION"} ${MAX_WARNINGS:+"--max-warnings=$MAX_WARNINGS"} ${EXTENSIONS:+"--extensions=$EXTENSIONS"}

    - name: Write the summary
      id: summary
      if: ${{ !cancelled() && steps.base.outputs.revision != '' }}
      shell: bash
      env:
        PROTODATA_CACHE: ${{ runner.temp }}/protodata-cache
        ROOT: ${{ inputs.root }}
        REVISION: ${{ steps.base.outputs.revision }}
        EXTENSIONS: ${{ inputs.extensions }}
      # Exit code 1 says that there are new errors, which the check has reported.
      run: |
        node "$RUNNER_TEMP/protodata/dist/cli/protodata.js" diff --reporter markdown "--root=$ROOT" \
          ${EXTENSIONS:+"--extensions=$EXTENSIONS"} -- "$REVISION" >> "$GITHUB_STEP_SUMMARY" || [ $? = 1 ]

    - name: Save the results
      if: ${{ !cancelled() && steps.check.outcome != 'skipped' && steps.results.outputs.cache-hit != 'true' }}
      uses: actions/cache/save@v6
      with:
        path: ${{ runner.temp }}/protodata-cache
        key: ${{ steps.results.outputs.cache-primary-key }}
