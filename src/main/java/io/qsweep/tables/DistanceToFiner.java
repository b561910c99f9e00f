package io.qsweep.tables;

import io.qsweep.rows.SolutionColumns;
import io.qsweep.solver.Solution;
import io.qsweep.space.Line;
import io.qsweep.space.Space;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.NoSuchFunctionException;
import org.apache.spark.sql.catalyst.util.ArrayData;
import org.apache.spark.sql.connector.catalog.FunctionCatalog;
import org.apache.spark.sql.connector.catalog.Identifier;
import org.apache.spark.sql.connector.catalog.functions.BoundFunction;
import org.apache.spark.sql.connector.catalog.functions.ScalarFunction;
import org.apache.spark.sql.connector.catalog.functions.UnboundFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/**
 * The SQL function {@code qsweep.l1_to_finer(basis, points, dx, boundary, dy, boundary_y, solution,
 * solution_im, finer_qubits, finer_solution, finer_solution_im)}. A plain UDF is handed every
 * number boxed, which for the largest rows takes more than 1 GB.
 */
final class DistanceToFiner implements UnboundFunction, ScalarFunction<Double> {
  private static final long serialVersionUID = 1L;

  @Override
  public Double produceResult(InternalRow arguments) {
    List<Solution.Basis> bases = SolutionColumns.bases(arguments.getUTF8String(0).toString());
    List<Line> lines = new ArrayList<>();
    while (lines.size() < bases.size()) {
      int place = 2 + 2 * lines.size();
      String boundary = arguments.getUTF8String(place + 1).toString();
      lines.add(SolutionColumns.line(arguments.getInt(1), 0, arguments.getDouble(place), boundary));
    }
    Space space = new Space(lines);
    // Finer grid values are coarsened as they are read, since a copy of the largest may not fit.
    Space finer =
        bases.contains(Solution.Basis.GRID) ? space : space.withSide(1 << arguments.getInt(8));
    return solution(bases, space, arguments, 6).distanceTo(solution(bases, finer, arguments, 9));
  }

  private static Solution solution(
      List<Solution.Basis> bases, Space space, InternalRow row, int place) {
    Function<ArrayData, double[]> read =
        stored ->
            bases.contains(Solution.Basis.GRID)
                ? space.coarsen(stored::getDouble, stored.numElements(), space.side())
                : stored.toDoubleArray();
    double[] imaginary = row.isNullAt(place + 1) ? null : read.apply(row.getArray(place + 1));
    return new Solution(bases, space, read.apply(row.getArray(place)), imaginary);
  }

  @Override
  public DataType[] inputTypes() {
    DataType numbers = DataTypes.createArrayType(DataTypes.DoubleType);
    return new DataType[] {
      DataTypes.StringType,
      DataTypes.IntegerType,
      DataTypes.DoubleType,
      DataTypes.StringType,
      DataTypes.DoubleType,
      DataTypes.StringType,
      numbers,
      numbers,
      DataTypes.IntegerType,
      numbers,
      numbers
    };
  }

  @Override
  public DataType resultType() {
    return DataTypes.DoubleType;
  }

  @Override
  public BoundFunction bind(StructType arguments) {
    return this;
  }

  @Override
  public String name() {
    return "l1_to_finer";
  }

  @Override
  public String description() {
    return "The L1 distance from a solution to a finer one, on the coarser grid";
  }

  /** Spark takes such a function only from a catalog, which it makes by name. */
  public static final class Catalog implements FunctionCatalog {
    @Override
    public void initialize(String name, CaseInsensitiveStringMap options) {}

    @Override
    public String name() {
      return "qsweep";
    }

    @Override
    public Identifier[] listFunctions(String[] namespace) {
      return new Identifier[] {Identifier.of(namespace, new DistanceToFiner().name())};
    }

    @Override
    public UnboundFunction loadFunction(Identifier name) throws NoSuchFunctionException {
      DistanceToFiner only = new DistanceToFiner();
      if (!name.name().equals(only.name())) {
        throw new NoSuchFunctionException(name);
      }
      return only;
    }
  }
}
