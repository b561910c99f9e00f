package io.qsweep.job;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.qsweep.Parts;
import io.qsweep.input.InvalidInputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag(Parts.INPUT)
class BadProblemTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          domain: [1, 0] | 4 | Put the lower end first
          domain: [0, L - 2] | 4 | it runs from 0 to 0 with {L=2.0}
          domain: [0, 1/0] | 4 | Infinity
          domain: [0, 1,5] | 4 | Decimals take a point
          domain: 2*pi | 4 | its two ends
          domain: [0, x] | 4 | domain cannot depend on x. Write it in parameters
          domain: [0, i] | 4 | unknown name 'i'
          domain: {x: [0, 1], y: [0, 1], z: [0, 1]} | 4 | at most two
          domain: {y: [0, 1]} | 4 | domain has no x
          domain: {x: [0, 1], y: [1, 1]} | 4 | it runs from 1 to 1
          domain: {x: [0, y], y: [0, 1]} | 4 | domain cannot depend on y
          boundary: {top: dirichlet} | 4 | another space dimension
          boundary: dirichlett | 4 | did you mean 'dirichlet'
          boundary: robin | 4 | Other data goes under a side
          boundary: [dirichlet, neumann] | 4 | names its sides
          boundary: {value: 1} | 4 | belongs to a side
          boundary: {left: dirichlet} | 4 | Give right one too
          boundary: {left: periodic, right: neumann} | 4 | Give left one too
          boundary: {left: 1, right: 0} | 4 | like left: {value: 1}
          boundary: {left: {value: 1, slope: 2}, right: neumann} | 4 | not both
          boundary: {left: {value: x}, right: neumann} | 4 | left cannot depend on x
          boundary: {left: neumann, right: {value: -u}} | 4 | a wall's value cannot read the field
          boundary: {left: neumann, right: {slope: dx(u)}} | 4 | dx can only be used in rhs
          boundary: {left: neumann, right: {slope: 16*u}} | 7 | gives no finite ghost point at 3 qubits
          boundary: {left: neumann, right: {slope: 'random(0.5, 1)'}} | 4 | random is a function of the place
          boundary: {left: {value: 1/t}, right: neumann} | 7 | boundary of u is not finite at t = 0
          boundary: {left: {value: i}, right: neumann} | 4 | complex: true
          order: 2 | 4 | add a field v for the first
          constraints: dxx(phi) | 4 | give the field 'constraint: dxx(phi) = f'
          upwind: true | 4 | write dx_backward(u) where the flow goes right
          """)
  void ofTheEquation(String key, int line, String message) {
    assertRefused(key, "u: {rhs: dxx(u), initial: 0}", line, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          u: {rhs: u_tt = dxx(u), initial: 0} | second time derivative cannot be stated
          u: {rhs: u'' = dxx(u), initial: 0} | second time derivative cannot be stated
          u: {rhs: dtt(u) - dxx(u), initial: 0} | second time derivative cannot be stated
          u: {rhs: dxx(u), initial: 0, initial_velocity: 1} | with the initial velocity as its initial
          u: {rhs: du/dt = dxx(u), initial: 0} | Write only what the field's time derivative equals
          u: {rhs: dxx(u) = -x, initial: 0} | give the field 'constraint: dxx(phi) = f'
          u: {rhs: solve_poisson(u), initial: 0} | give the field 'constraint: dxx(phi) = f'
          u: {initial: 0} | has no rhs. Add it. For an equation with no time derivative
          u: {rhs: -upwind(u), initial: 0} | For upwinding, write dx_backward
          u: {rhs: -d_dx_backward(u), initial: 0} | For upwinding, write dx_backward
          u: {rhs: dy_forward(u), initial: 0} | needs another space dimension
          u: {rhs: u, initial: 'random(0.1, 0.5)'} | the seed of random is 0.5
          u: {rhs: u, initial: 'random(0, 1)'} | the wavelength of random is 0
          u: {rhs: u, initial: 'random(L, 1)'} | to the domain's length, 1
          u: {rhs: 'random(0.1, t)', initial: 0} | numbers or parameters
          u: {rhs: u, initial: 0, complex: 1j} | true or false
          """)
  void ofAField(String field, String message) {
    assertRefused("", field, 6, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u: {rhs: u, initial: 0, boundary: {top: neumann}} | 6 | Give bottom one too
          u: {rhs: u, initial: 0, boundary: {left: {value: log(y - 1)}, right: neumann}} | 7 | not finite at y = 0, t = 0
          {u: {rhs: v, initial: 0, boundary: neumann}, v: {rhs: u, initial: 0, boundary: {left: neumann, right: {slope: u}, top: neumann, bottom: neumann}}} | 6 | can read only its own field
          u: {rhs: u_xyy, initial: 0} | 6 | Write dx(dyy(u)).
          u: {rhs: dxy(u), initial: 0} | 6 | Write dx(dy(u)).
          u: {rhs: dz(u), initial: 0} | 6 | at most two
          u: {rhs: u, initial: laplace(x)} | 6 | laplace can only be used in rhs, constraint or observables. Write this out in x, y, t
          u: {rhs: dy(laplace(laplace(dxxxx(u)))), initial: 0} | 6 | nest past order 8
          y: {rhs: 1, initial: 0} | 2 | 'y' is already taken
          dy: {rhs: 1, initial: 0} | 2 | 'dy' is already taken
          {u: {rhs: v, initial: 0}, v: {rhs: u, initial: 0, boundary: {top: neumann, bottom: neumann}}} | 2 | one is periodic in y
          """)
  void inAPlane(String field, int line, String message) {
    assertRefused("domain: {x: [0, 1], y: [0, L]}", field, line, message);
  }

  @Test
  void nestedLaplaciansAreRefusedBeforeTheyAreWrittenOut() {
    String rhs = "laplace(".repeat(38) + "u" + ")".repeat(38);
    assertRefused(
        "domain: {x: [0, 1], y: [0, 1]}", "u: {rhs: " + rhs + ", initial: 0}", 6, "past order 8");
  }

  @Test
  void fieldsShareOneGrid() {
    assertRefused(
        "boundary: neumann",
        "{u: {rhs: v, initial: 0}, v: {rhs: u, initial: 0, boundary: periodic}}",
        2,
        "one has walls and one is periodic");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      u: {rhs: u_tt = dxx(u), initial: 0} | second time derivative cannot be stated as it is, so add a field v for the first: u has rhs v, and v has the rest, with the initial velocity as its initial.
      u: {rhs: -dx(p), initial: 0}, p: {constraint: dx(u) = 0} | does not read p, so it cannot be solved for it. Put each constraint on a field that it reads. For a pressure, take the divergence of the velocity's equation, which gives laplace(p) = ...
      u: {rhs: dz(u), initial: 0} | needs a third space dimension, and there are at most two. State the problem in x, y and t.
      u: {rhs: -weno(u), initial: 0} | upwinding, write dx_backward(u) where the flow goes right, and dx_forward(u) where it goes left. Those are of first order; others, such as WENO, cannot be stated.
      u: {rhs: dxx(u), initial: 0, boundary: {left: {value: u/2}, right: neumann}} | wall's value cannot read the field. Give the wall a slope, which can, like {slope: -2*(u - 20)}.
      u: {rhs: v, initial: 0, boundary: neumann}, v: {rhs: dxx(v), initial: 0, boundary: {left: {slope: u}, right: neumann}} | wall can read only its own field, so give each field a boundary of its own. A flux that needs another field can go into the rhs, times a narrow function at the wall.
      u: {rhs: "at(u, 0.5)", initial: 0} | can only be used in observables. Weigh the field by a narrow function of x in integral(...).
      u: {rhs: "random(0.1, t)", initial: 0} | takes a wavelength and a seed that are numbers or parameters, like random(0.1, 7). It is a function of the place by itself.
      """)
  void whatCannotBeStatedGetsAdvice(String fields, String advice) {
    assertRefused("boundary: periodic", "{" + fields + "}", 6, advice);
  }

  private static void assertRefused(String key, String fields, int line, String message) {
    String job =
        "equations:\n  e:\n    params: {L: 2}\n    %s\n    fields:\n      %s\ngrid: {equation: e, qubits: 3}";
    assertThatThrownBy(() -> Job.parse(job.formatted(key, fields)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("line " + line + ":")
        .hasMessageContaining(message);
  }
}
