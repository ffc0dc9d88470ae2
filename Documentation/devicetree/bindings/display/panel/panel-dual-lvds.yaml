# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/panel/panel-dual-lvds.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LVDS panels with one link or two

maintainers:
  - The dlvds project <dlvds@example.invalid>

description:
  A panel-single-lvds takes all its pixels on one LVDS link. Every other panel
  here takes its odd pixels on one link and its even pixels on another. Timings
  count whole pixels, so with two links their clock and horizontal figures are
  twice those that a datasheet gives for a link. For a named model, panel-timing
  replaces the modes if it is legal, and data-mapping tells how the panel is
  strapped. For the two generic compatibles, htotal and vtotal bound the totals;
  without them, the sums of the minima and of the maxima in panel-timing do.
  Its clock-frequency may be <min typ max>. A single value is a nominal one,
  which gets a tolerance of 0.5%.

properties:
  compatible:
    enum:
      - chunghwa,claa170ea07q2
      - chunghwa,claa170ea10
      - hl,hg170sx006t01
      - innolux,m170e4-l01
      - innolux,m190e2-l01
      - panel-dual-lvds
      - panel-single-lvds

  backlight: true
  data-mapping: true
  enable-gpios: true
  height-mm: true
  panel-timing: true
  power-supply: true
  rotation: true
  width-mm: true

  backlight-supply:
    description: Feeds the inverter or LED driver.

  de-only:
    type: boolean
    description: HS and VS must stay low.

  power-supply-microvolt:
    description:
      The least and the greatest Vcc. The driver never switches on a voltage
      that it knows to be outside them.
    items:
      - minimum: 1000000
        maximum: 24000000
      - minimum: 1000000
        maximum: 24000000

  power-rise-us:
    description:
      From 10% to 90% of Vcc. The driver waits out the maximum before the
      minimum of power-to-signal-ms begins.
    items:
      - description: minimum
      - description: maximum

  power-fall-us:
    description: From 90% to 10% of Vcc.
    items:
      - description: minimum
      - description: maximum

  backlight-pwm-hz:
    description: The frequencies that the backlight's dimming input takes.
    items:
      - description: minimum
      - description: maximum

  frame-rate-hz:
    description: The frame rate, once rounded to a whole number.
    items:
      - description: minimum
      - description: maximum

  line-rate-hz:
    description: Lines a second.
    items:
      - description: minimum
      - description: maximum

  htotal:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      Pixels a line, with the blanking, on all links together. It is <min max>,
      <min typ max>, or the typical value alone, which is then the only one.
    minItems: 1
    maxItems: 3

  vtotal:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description: Lines a frame, with the blanking, in the same forms as htotal.
    minItems: 1
    maxItems: 3

  keep-boot-picture:
    type: boolean
    description:
      The display controller takes over a bootloader's output without a gap, so
      a panel that is found lit may stay so.

  unpowered-at-boot:
    type: boolean
    description:
      Nothing before Linux powers the panel, so its off time counts from boot.

  power-to-signal-ms:
    description: From Vcc up to a valid signal.
    minItems: 1
    items:
      - description: minimum
      - description: maximum

  signal-to-backlight-ms:
    description: The least time from a valid signal to backlight on.
    maximum: 10000

  backlight-to-signal-off-ms:
    description: The least time from backlight off to the signal's end.
    maximum: 10000

  signal-off-to-power-off-ms:
    description: From the signal's end to Vcc off.
    minItems: 1
    items:
      - description: minimum
      - description: maximum

  power-off-ms:
    description:
      The least time that Vcc stays off. It begins after the maximum of
      power-fall-us. Without that property, it has to include the fall.
    maximum: 10000

  port:
    $ref: /schemas/graph.yaml#/properties/port
    description:
      For one link, or for a transmitter that is told of the two links in its
      own node.

  ports:
    $ref: /schemas/graph.yaml#/properties/ports

    patternProperties:
      "^port@[01]$":
        $ref: /schemas/graph.yaml#/$defs/port-base
        unevaluatedProperties: false
        description: One link. The first pixel of a line is odd.

        properties:
          dual-lvds-odd-pixels:
            type: boolean

          dual-lvds-even-pixels:
            type: boolean

        oneOf:
          - required: [dual-lvds-odd-pixels]
          - required: [dual-lvds-even-pixels]

    required:
      - port@0
      - port@1

required:
  - compatible
  - power-supply

oneOf:
  - required: [port]
  - required: [ports]

allOf:
  - $ref: panel-common.yaml#
  - $ref: /schemas/display/lvds-data-mapping.yaml#
  - if:
      properties:
        compatible:
          const: panel-single-lvds
    then:
      properties:
        ports: false
  - if:
      properties:
        compatible:
          enum:
            - panel-dual-lvds
            - panel-single-lvds
    then:
      required:
        - data-mapping
        - height-mm
        - panel-timing
        - width-mm
    else:
      properties:
        backlight-pwm-hz: false
        backlight-to-signal-off-ms: false
        de-only: false
        frame-rate-hz: false
        htotal: false
        line-rate-hz: false
        power-fall-us: false
        power-off-ms: false
        power-rise-us: false
        power-supply-microvolt: false
        power-to-signal-ms: false
        signal-off-to-power-off-ms: false
        signal-to-backlight-ms: false
        vtotal: false

additionalProperties: false

examples:
  - |
    /* The figures are made up. */
    panel {
        compatible = "panel-dual-lvds";
        power-supply = <&vcc_5v>;
        backlight = <&backlight>;
        width-mm = <476>;
        height-mm = <268>;
        data-mapping = "jeida-24";
        htotal = <2100 2400>;
        vtotal = <1100 1189>;
        frame-rate-hz = <50 75>;
        backlight-pwm-hz = <200 20000>;
        power-supply-microvolt = <4500000 5500000>;
        power-rise-us = <500 10000>;
        power-fall-us = <0 10000>;
        power-to-signal-ms = <0 50>;
        signal-to-backlight-ms = <500>;
        backlight-to-signal-off-ms = <200>;
        signal-off-to-power-off-ms = <0 50>;
        power-off-ms = <1000>;

        panel-timing {
            clock-frequency = <148500000>;
            hactive = <1920>;
            hfront-porch = <88>;
            hsync-len = <44>;
            hback-porch = <148>;
            vactive = <1080>;
            vfront-porch = <4>;
            vsync-len = <5>;
            vback-porch = <36>;
        };

        ports {
            #address-cells = <1>;
            #size-cells = <0>;

            port@0 {
                reg = <0>;
                dual-lvds-odd-pixels;

                endpoint {
                    remote-endpoint = <&odd_out>;
                };
            };

            port@1 {
                reg = <1>;
                dual-lvds-even-pixels;

                endpoint {
                    remote-endpoint = <&even_out>;
                };
            };
        };
    };
