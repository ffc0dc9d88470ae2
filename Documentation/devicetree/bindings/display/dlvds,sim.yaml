# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/dlvds,sim.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Virtual display controller

maintainers:
  - The dlvds project <dlvds@example.invalid>

description:
  Gives a virtual machine one CRTC, so that bridge and panel drivers can run.

properties:
  compatible:
    const: dlvds,sim

  dlvds,no-shutdown:
    type: boolean
    description: The output stays on through suspend and shutdown.

  dlvds,own-connector:
    type: boolean
    description: The controller creates the connector, not the bridge.

  port:
    $ref: /schemas/graph.yaml#/properties/port

required:
  - compatible
  - port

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
