# The terms come from multiplying each part's transfer matrix, and the factors from a model with 150 elements in each part.

is_stepped:
  - {given: {step_part: lower}, expect: yes}
  - {given: {step_top: free}, expect: yes}
  - {given: {lower_length: 8 m}, expect: yes}
  - {given: {upper_length: 4 m}, expect: yes}
  - {given: {lower_K: 2}, expect: yes}
  - {given: {lower_Iz: 9000 cm4}, expect: yes}
  - {given: {upper_Iz: 9000 cm4}, expect: yes}
  - {given: {lower_thrust: 90 kN}, expect: yes}
  - {given: {upper_thrust: 90 kN}, expect: yes}
  - {expect: no}

has_two_steps:
  - {given: {step_part: middle}, expect: yes}
  - {given: {middle_length: 4 m}, expect: yes}
  - {given: {middle_Iz: 1 cm4}, expect: yes}
  - {given: {middle_thrust: 1 kN}, expect: yes}
  - {given: {step_part: lower}, expect: no}

lower_inertia:
  - {given: {step_part: lower, Iz: 5 cm4, lower_Iz: 4 cm4}, expect: 5 cm4}
  - {given: {step_part: upper, Iz: 5 cm4, lower_Iz: 4 cm4}, expect: 4 cm4}
  - {given: {tapered: yes}, expect: out_of_range}

middle_inertia:
  - {given: {step_part: middle, Iz: 5 cm4, middle_Iz: 4 cm4}, expect: 5 cm4}
  - {given: {step_part: lower, Iz: 5 cm4, middle_Iz: 4 cm4}, expect: 4 cm4}
  - {given: {tapered: yes}, expect: out_of_range}

upper_inertia:
  - {given: {step_part: upper, Iz: 5 cm4, upper_Iz: 4 cm4}, expect: 5 cm4}
  - {given: {step_part: middle, Iz: 5 cm4, upper_Iz: 4 cm4}, expect: 4 cm4}
  - {given: {tapered: yes}, expect: out_of_range}

upper_ratio:
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 4 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.559017}

middle_ratio:
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 4 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 3 m, upper_Iz: 10000 cm4, upper_thrust: 200 kN}, expect: 0.540062}

upper_stiffness:
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 4 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.223607}

middle_stiffness:
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 4 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 3 m, upper_Iz: 10000 cm4, upper_thrust: 200 kN}, expect: 0.432049}

step_a1:
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 12 m, upper_Iz: 20000 cm4, upper_thrust: 300 kN}, expect: 11.1875, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 12 m, upper_Iz: 20000 cm4, upper_thrust: 300 kN}, expect: 3.93504902, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.541015625, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.3021334135, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 10 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 17.65, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 10 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 9.141791045, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 1 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 0.5 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.57421875, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 1 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 0.5 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.3559307796, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 7.6375, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 3.704545455, within: 0.00001 %}

step_a2:
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 12 m, upper_Iz: 20000 cm4, upper_thrust: 300 kN}, expect: 22.82877604, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 12 m, upper_Iz: 20000 cm4, upper_thrust: 300 kN}, expect: 4.933769914, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.05187543233, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.02279245425, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 10 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 81.14166667, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 10 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 25.89390547, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 1 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 0.5 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.05826619466, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 1 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 0.5 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.03047039073, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 11.51471354, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 4.170324337, within: 0.00001 %}

step_a3:
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 12 m, upper_Iz: 20000 cm4, upper_thrust: 300 kN}, expect: 19.37255588, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 12 m, upper_Iz: 20000 cm4, upper_thrust: 300 kN}, expect: 3.01899006, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.002081217782, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.0007607835635, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 10 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 155.6173611, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 10 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 35.9018331, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 1 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 0.5 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.00246260802, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 1 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 0.5 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 0.001150242634, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 7.442629666, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 2.223434048, within: 0.00001 %}

step_a4:
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 12 m, upper_Iz: 20000 cm4, upper_thrust: 300 kN}, expect: 8.942772572, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 12 m, upper_Iz: 20000 cm4, upper_thrust: 300 kN}, expect: 1.08783944, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 4.609711718e-05, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 1.429998718e-05, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 10 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 163.319628, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 10 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 29.51268932, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 1 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 0.5 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 5.728956164e-05, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 1 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 0.5 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 2.443556941e-05, within: 0.00001 %}
  - {given: {step_part: lower, step_top: free, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 2.658983325, within: 0.00001 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 4 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 12 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 1 m, upper_Iz: 10000 cm4, upper_thrust: 300 kN}, expect: 0.6824633166, within: 0.00001 %}

lower_K:
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 4 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 2.30823, within: 0.3 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 8 m, Iz: 50000 cm4, lower_thrust: 400 kN, upper_length: 4 m, upper_Iz: 10000 cm4, upper_thrust: 100 kN}, expect: 1.82149, within: 0.3 %}
  - {given: {step_part: lower, step_top: free, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 4 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 3 m, upper_Iz: 10000 cm4, upper_thrust: 200 kN}, expect: 2.68892, within: 0.3 %}
  - {given: {step_part: lower, step_top: guided, lower_length: 8 m, Iz: 100000 cm4, lower_thrust: 1500 kN, middle_length: 4 m, middle_Iz: 40000 cm4, middle_thrust: 700 kN, upper_length: 3 m, upper_Iz: 10000 cm4, upper_thrust: 200 kN}, expect: 2.2486, within: 0.3 %}
  - {given: {step_top: pinned}, expect: unknown}
  - {given: {step_top: free, step_a1: 10, step_a2: 35, step_a3: 50, step_a4: 24}, expect: 6.54298}

lower_thrust_apart:
  - {given: {step_part: upper, compression: 1 N, lower_thrust: 400 kN}, expect: 400 kN}
  - {given: {step_part: lower, compression: 100 kN, lower_thrust: 400 kN}, expect: not_applicable}
  - {given: {step_part: upper, lower_thrust: 400 kN}, expect: not_applicable}
  - {given: {compression: 100 kN, lower_thrust: 400 kN}, expect: not_applicable}

middle_thrust_apart:
  - {given: {step_part: upper, compression: 1 N, middle_thrust: 400 kN}, expect: 400 kN}
  - {given: {step_part: middle, compression: 100 kN, middle_thrust: 400 kN}, expect: not_applicable}
  - {given: {step_part: upper, middle_thrust: 400 kN}, expect: not_applicable}
  - {given: {compression: 100 kN, middle_thrust: 400 kN}, expect: not_applicable}

upper_thrust_apart:
  - {given: {step_part: lower, compression: 1 N, upper_thrust: 400 kN}, expect: 400 kN}
  - {given: {step_part: upper, compression: 100 kN, upper_thrust: 400 kN}, expect: not_applicable}
  - {given: {step_part: lower, upper_thrust: 400 kN}, expect: not_applicable}
  - {given: {compression: 100 kN, upper_thrust: 400 kN}, expect: not_applicable}
