-- The order of convergence over time from each resolution to the next; the median over seeds.
SELECT equation, method, modes, optimizer, concat(qubits, ' to ', coalesce(finer_qubits, qubits + 1)) AS resolutions,
  round(factor, 2) AS factor, round(`order`, 2) AS `order`, round(self_order, 2) AS self_order, layers
FROM summary
WHERE factor IS NOT NULL
ORDER BY equation, method, modes, layers, optimizer, qubits
