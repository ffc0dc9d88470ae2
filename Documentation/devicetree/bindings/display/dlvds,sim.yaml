# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/dlvds,sim.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Virtual display controller

maintainers:
  - The dlvds project <dlvds@example.invalid>

description:
  Gives a virtual machine a CRTC or two, so that bridge and panel drivers can
  run.

properties:
  compatible:
    const: dlvds,sim

  dlvds,no-shutdown:
    type: boolean
    description:
      At suspend and shutdown the clock stops, but the pipeline is left on.

  dlvds,no-resume:
    type: boolean
    description:
      With dlvds,no-shutdown, only the next modeset starts the clock again.

  dlvds,clock-error-khz:
    $ref: /schemas/types.yaml#/definitions/int32
    description:
      Is added to the clock of the adjusted mode, as a PLL's rounding would be.

  dlvds,calls-panel:
    type: boolean
    description:
      Each port leads to a panel, which the controller calls with no bridge.

  signal-gpios:
    description:
      With dlvds,calls-panel, for each output, a line that is asserted while
      it sends its signal.
    minItems: 1
    maxItems: 2

  running-gpios:
    description: For each output, a line that is asserted while its clock runs.
    minItems: 1
    maxItems: 2

  dlvds,own-connector:
    type: boolean
    description: The controller creates the connector, not the bridge.

  port:
    $ref: /schemas/graph.yaml#/properties/port

  ports:
    $ref: /schemas/graph.yaml#/properties/ports

required:
  - compatible

oneOf:
  - required: [port]
  - required: [ports]

additionalProperties: false

examples:
  - |
    display {
        compatible = "dlvds,sim";

        port {
            endpoint {
                remote-endpoint = <&rgb_in>;
            };
        };
    };
