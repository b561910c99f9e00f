-- The first minimisation of each setting's first traced seed: its lowest cost so far, above its lowest of all.
WITH seeds AS (
  SELECT run_id, setting_id, row_number() OVER (PARTITION BY setting_id ORDER BY seed) AS position
  FROM runs
  WHERE setting_id IN (${settings}) AND trace_rows > 0
),
calls AS (
  SELECT setting_id, call, cost + `offset` AS cost,
    struct(step, stage, field) = first(struct(step, stage, field)) OVER (PARTITION BY run_id ORDER BY call) AS is_first
  FROM traces JOIN seeds USING (run_id)
  WHERE position = 1
),
descent AS (
  SELECT setting_id, call,
    min(cost) OVER (PARTITION BY setting_id ORDER BY call) - min(cost) OVER (PARTITION BY setting_id) AS excess
  FROM calls
  WHERE is_first
)
SELECT setting_id, call, excess FROM descent WHERE excess > 0
