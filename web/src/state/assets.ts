// The pictures and sounds that the last build has converted.

import type { Asset } from "@core/core.js";
import { computed } from "@preact/signals";
import { lastBuild } from "./running";

export const builtAssets = computed<Asset[]>(() => lastBuild.value?.result.assets ?? []);

/** The picture with a pixel that does not fit. A build ends at the first. */
export const misfit = computed(() => builtAssets.value.find(({ pixel }) => pixel) ?? null);
