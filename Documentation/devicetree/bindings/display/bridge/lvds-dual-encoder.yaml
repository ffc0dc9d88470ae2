# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/bridge/lvds-dual-encoder.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Transmitters from parallel RGB to two LVDS links

maintainers:
  - The dlvds project <dlvds@example.invalid>

description:
  A transmitter without a control bus, which sends odd pixels on one link and
  even pixels on the other. The ports of the panel say which link is which.

properties:
  compatible:
    enum:
      - lvds-dual-encoder
      - thine,thc63lvd827
      - ti,ds90c387

  powerdown-gpios:
    maxItems: 1
    description:
      Stops the signal when asserted. Without it, the signal may reach the
      panel while that has no power.

  lock-time-us:
    description: From the release of the power-down line to a valid signal.
    maximum: 1000000

  power-supply: true
  vcc-supply: true
  pllvcc-supply: true
  lvdsvcc-supply: true
  iovcc-supply: true

  map-gpios:
    maxItems: 1
    description: MAP, asserted for JEIDA.

  mode-gpios:
    maxItems: 1
    description: MODE, asserted for a single link, and so never.

  b6b8-gpios:
    maxItems: 1
    description: 6B/8B, asserted for three lanes.

  ports:
    $ref: /schemas/graph.yaml#/properties/ports

    properties:
      port@0:
        $ref: /schemas/graph.yaml#/$defs/port-base
        unevaluatedProperties: false
        description: The parallel input.

        properties:
          endpoint:
            $ref: /schemas/media/video-interfaces.yaml#
            unevaluatedProperties: false

            properties:
              bus-width:
                enum: [18, 24]
                default: 24

              data-shift:
                enum: [0, 2]
                description:
                  With 18 bits, 2 puts each colour two lines above the one
                  before it, in the low six bits of a byte.

              pclk-sample:
                enum: [0, 1]
                default: 0

    patternProperties:
      "^port@[12]$":
        $ref: /schemas/graph.yaml#/$defs/port-base
        unevaluatedProperties: false
        description: The first and the second link.

        properties:
          endpoint:
            $ref: /schemas/graph.yaml#/$defs/endpoint-base
            unevaluatedProperties: false

            properties:
              data-mapping:
                enum: [jeida-18, jeida-24, vesa-24]
                description: What the board is wired for. By default, the panel's.

    required:
      - port@0
      - port@1
      - port@2

required:
  - compatible
  - ports

if:
  properties:
    compatible:
      const: thine,thc63lvd827
then:
  properties:
    power-supply: false
else:
  properties:
    b6b8-gpios: false
    iovcc-supply: false
    lvdsvcc-supply: false
    map-gpios: false
    mode-gpios: false
    pllvcc-supply: false
    vcc-supply: false

additionalProperties: false

examples:
  - |
    encoder {
        compatible = "thine,thc63lvd827";
        vcc-supply = <&vcc_1v8>;
        pllvcc-supply = <&vcc_1v8>;
        lvdsvcc-supply = <&vcc_1v8>;
        iovcc-supply = <&vcc_3v3>;
        powerdown-gpios = <&gpio 1 1>;
        map-gpios = <&gpio 2 0>;

        ports {
            #address-cells = <1>;
            #size-cells = <0>;

            port@0 {
                reg = <0>;

                endpoint {
                    remote-endpoint = <&dpi_out>;
                    pclk-sample = <1>;
                };
            };

            port@1 {
                reg = <1>;

                endpoint {
                    remote-endpoint = <&odd_in>;
                    data-mapping = "vesa-24";
                };
            };

            port@2 {
                reg = <2>;

                endpoint {
                    remote-endpoint = <&even_in>;
                };
            };
        };
    };
