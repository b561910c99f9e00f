-- On faultless gates the distance from ideal falls as the root of the shots. So the last column is
-- how many times fewer shots a design takes than the paper's, for the same distance.
WITH faultless AS (
  SELECT equation, qubits, modes, cost, optimizer, shots, design, total_shots_median, l1_to_ideal,
    total_shots_median * pow(l1_to_ideal, 2) AS price
  FROM summary
  WHERE method = 'sef' AND mitigation IS NULL
)
SELECT equation, qubits, own.design, own.total_shots_median, own.l1_to_ideal,
  round(try_divide(paper.price, own.price), 1) AS times_fewer_shots
FROM faultless AS own JOIN faultless AS paper USING (equation, qubits, modes, cost, optimizer, shots)
WHERE paper.design = 'paper'
ORDER BY equation, qubits, own.design
