-- The median error of sampled runs as a multiple of the ideal run's, and its ratio to the next resolution's.
SELECT equation, sampled.cost, sampled.shots, qubits,
  round(sampled.l1_mean_median / ideal.l1_mean_median, 2) AS over_ideal,
  round(sampled.l1_mean_median / lead(sampled.l1_mean_median)
    OVER (PARTITION BY sampled.series_id ORDER BY qubits), 2) AS over_next,
  modes, scheme, sampled.limited_by
FROM summary AS sampled
JOIN summary AS ideal USING (equation, qubits, modes, cfl, scheme)
WHERE sampled.method = 'sef' AND ideal.method = 'ideal'
ORDER BY 1, 2, 3, modes, scheme, 4
