-- The primary field's L1 norms at up to about 100 times, as percentiles over the seeds: of its
-- error, and of the differences to the next resolution and from that to the one after. Its infidelity comes too.
WITH norms AS (
  SELECT setting_id, norm, t, value AS l1
  FROM (SELECT setting_id, status, field, primary_field, final_time, t, errors.l1, errors.infidelity FROM errors JOIN runs USING (run_id))
    LATERAL VIEW stack(2, 'error', l1, 'infidelity', infidelity) AS norm, value
  WHERE setting_id IN (${settings}) AND field = primary_field AND status = 'ok' AND (t > 0 OR final_time IS NULL)
  UNION ALL
  SELECT setting_id, norm, t, l1
  FROM convergence LATERAL VIEW stack(2, 'coarse', coarse, 'fine', fine) AS norm, l1
  WHERE setting_id IN (${settings}) AND field = primary_field AND kind = 'self'
),
spread AS (
  SELECT setting_id, norm, t, percentile(l1, array(0.5, 0.1, 0.9)) AS l1,
    row_number() OVER (PARTITION BY setting_id, norm ORDER BY t DESC) - 1 AS frame,
    count(*) OVER (PARTITION BY setting_id, norm) AS frames
  FROM norms
  WHERE l1 IS NOT NULL
  GROUP BY setting_id, norm, t
)
SELECT setting_id, norm, t, l1[0] AS median, l1[1] AS p10, l1[2] AS p90
FROM spread
WHERE frame % (1 + frames div 100) = 0
